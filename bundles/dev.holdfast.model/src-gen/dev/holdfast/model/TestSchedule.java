/**
 */
package dev.holdfast.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Test Schedule</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Periodic tests that reveal hidden failures.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.TestSchedule#getInterval <em>Interval</em>}</li>
 *   <li>{@link dev.holdfast.model.TestSchedule#getOffset <em>Offset</em>}</li>
 *   <li>{@link dev.holdfast.model.TestSchedule#getDuration <em>Duration</em>}</li>
 *   <li>{@link dev.holdfast.model.TestSchedule#getCoverage <em>Coverage</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getTestSchedule()
 * @model
 * @generated
 */
public interface TestSchedule extends EObject {
	/**
	 * Returns the value of the '<em><b>Interval</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Interval</em>' attribute.
	 * @see #setInterval(String)
	 * @see dev.holdfast.model.HoldfastPackage#getTestSchedule_Interval()
	 * @model dataType="dev.holdfast.model.QuantityText" required="true"
	 * @generated
	 */
	String getInterval();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.TestSchedule#getInterval <em>Interval</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Interval</em>' attribute.
	 * @see #getInterval()
	 * @generated
	 */
	void setInterval(String value);

	/**
	 * Returns the value of the '<em><b>Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time of the first test; one interval if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Offset</em>' attribute.
	 * @see #setOffset(String)
	 * @see dev.holdfast.model.HoldfastPackage#getTestSchedule_Offset()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getOffset();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.TestSchedule#getOffset <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Offset</em>' attribute.
	 * @see #getOffset()
	 * @generated
	 */
	void setOffset(String value);

	/**
	 * Returns the value of the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How long the component is out of service for a test.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Duration</em>' attribute.
	 * @see #setDuration(String)
	 * @see dev.holdfast.model.HoldfastPackage#getTestSchedule_Duration()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getDuration();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.TestSchedule#getDuration <em>Duration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Duration</em>' attribute.
	 * @see #getDuration()
	 * @generated
	 */
	void setDuration(String value);

	/**
	 * Returns the value of the '<em><b>Coverage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of hidden failures that a test reveals; 1 if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Coverage</em>' attribute.
	 * @see #setCoverage(String)
	 * @see dev.holdfast.model.HoldfastPackage#getTestSchedule_Coverage()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getCoverage();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.TestSchedule#getCoverage <em>Coverage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coverage</em>' attribute.
	 * @see #getCoverage()
	 * @generated
	 */
	void setCoverage(String value);

} // TestSchedule
