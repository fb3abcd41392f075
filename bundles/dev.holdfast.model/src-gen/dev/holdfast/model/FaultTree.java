/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fault Tree</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A fault tree. Events are listed flat, so that any of them can feed several gates.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.FaultTree#getTop <em>Top</em>}</li>
 *   <li>{@link dev.holdfast.model.FaultTree#getEvents <em>Events</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getFaultTree()
 * @model
 * @generated
 */
public interface FaultTree extends Diagram {
	/**
	 * Returns the value of the '<em><b>Top</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Top</em>' reference.
	 * @see #setTop(Event)
	 * @see dev.holdfast.model.HoldfastPackage#getFaultTree_Top()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Event getTop();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.FaultTree#getTop <em>Top</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Top</em>' reference.
	 * @see #getTop()
	 * @generated
	 */
	void setTop(Event value);

	/**
	 * Returns the value of the '<em><b>Events</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Event}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Events</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getFaultTree_Events()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='event'"
	 * @generated
	 */
	EList<Event> getEvents();

} // FaultTree
