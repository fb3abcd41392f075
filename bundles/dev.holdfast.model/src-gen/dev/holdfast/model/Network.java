/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Works while a path of working nodes leads from the input to the output.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Network#getInput <em>Input</em>}</li>
 *   <li>{@link dev.holdfast.model.Network#getOutput <em>Output</em>}</li>
 *   <li>{@link dev.holdfast.model.Network#getNodes <em>Nodes</em>}</li>
 *   <li>{@link dev.holdfast.model.Network#getLinks <em>Links</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getNetwork()
 * @model
 * @generated
 */
public interface Network extends Block {
	/**
	 * Returns the value of the '<em><b>Input</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Input</em>' reference.
	 * @see #setInput(Block)
	 * @see dev.holdfast.model.HoldfastPackage#getNetwork_Input()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Block getInput();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Network#getInput <em>Input</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Input</em>' reference.
	 * @see #getInput()
	 * @generated
	 */
	void setInput(Block value);

	/**
	 * Returns the value of the '<em><b>Output</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Output</em>' reference.
	 * @see #setOutput(Block)
	 * @see dev.holdfast.model.HoldfastPackage#getNetwork_Output()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Block getOutput();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Network#getOutput <em>Output</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Output</em>' reference.
	 * @see #getOutput()
	 * @generated
	 */
	void setOutput(Block value);

	/**
	 * Returns the value of the '<em><b>Nodes</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Block}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Nodes</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getNetwork_Nodes()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='block'"
	 * @generated
	 */
	EList<Block> getNodes();

	/**
	 * Returns the value of the '<em><b>Links</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Link}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Links</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getNetwork_Links()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='link'"
	 * @generated
	 */
	EList<Link> getLinks();

} // Network
