/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Gate</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An event that follows from others.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Gate#getKind <em>Kind</em>}</li>
 *   <li>{@link dev.holdfast.model.Gate#getK <em>K</em>}</li>
 *   <li>{@link dev.holdfast.model.Gate#getInputs <em>Inputs</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getGate()
 * @model
 * @generated
 */
public interface Gate extends Event {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link dev.holdfast.model.GateKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see dev.holdfast.model.GateKind
	 * @see #isSetKind()
	 * @see #unsetKind()
	 * @see #setKind(GateKind)
	 * @see dev.holdfast.model.HoldfastPackage#getGate_Kind()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	GateKind getKind();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Gate#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see dev.holdfast.model.GateKind
	 * @see #isSetKind()
	 * @see #unsetKind()
	 * @see #getKind()
	 * @generated
	 */
	void setKind(GateKind value);

	/**
	 * Unsets the value of the '{@link dev.holdfast.model.Gate#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetKind()
	 * @see #getKind()
	 * @see #setKind(GateKind)
	 * @generated
	 */
	void unsetKind();

	/**
	 * Returns whether the value of the '{@link dev.holdfast.model.Gate#getKind <em>Kind</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Kind</em>' attribute is set.
	 * @see #unsetKind()
	 * @see #getKind()
	 * @see #setKind(GateKind)
	 * @generated
	 */
	boolean isSetKind();

	/**
	 * Returns the value of the '<em><b>K</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an at-least gate, how many inputs must occur.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>K</em>' attribute.
	 * @see #setK(Integer)
	 * @see dev.holdfast.model.HoldfastPackage#getGate_K()
	 * @model
	 * @generated
	 */
	Integer getK();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Gate#getK <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>K</em>' attribute.
	 * @see #getK()
	 * @generated
	 */
	void setK(Integer value);

	/**
	 * Returns the value of the '<em><b>Inputs</b></em>' reference list.
	 * The list contents are of type {@link dev.holdfast.model.Event}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an inhibit gate: the cause, then the condition.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inputs</em>' reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getGate_Inputs()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	EList<Event> getInputs();

} // Gate
